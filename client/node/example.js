// Plans a small ring route. Arguments such as Market:Park require more streets.
import { Client, fromEdges, route, Status } from "ringroute";

// prettier-ignore
const streets = [
  ["Station", "Market", 4], ["Market", "Park", 3], ["Park", "School", 5],
  ["School", "Station", 2], ["Station", "Park", 6], ["Market", "School", 7],
];
const more = process.argv.slice(2).map((street) => street.split(":"));
const problem = fromEdges(streets, { required: [["Station", "Park"], ...more] });

const client = new Client(process.env.RINGROUTE_SERVER ?? "localhost:50051");
const { status, reason, tour } = await client.solve(problem, { timeLimitSeconds: 10 });
client.close();
if (tour) {
  console.log(tour.cost, route(problem, tour), Status[status]);
} else {
  console.error(`${Status[status]}: ${reason}`);
  process.exitCode = 1;
}
