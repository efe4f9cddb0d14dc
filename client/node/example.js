import { Client, fromEdges, route } from "ringroute";

// prettier-ignore
const streets = [
  ["Station", "Market", 4], ["Market", "Park", 3], ["Park", "School", 5],
  ["School", "Station", 2], ["Station", "Park", 6], ["Market", "School", 7],
];
const problem = fromEdges(streets, { required: [["Station", "Park"]] });

const client = new Client(process.env.RINGROUTE_SERVER ?? "localhost:50051");
const { tour } = await client.solve(problem, { timeLimitSeconds: 10 });
console.log(tour.cost, route(problem, tour));
client.close();
