import os

import ringroute

streets = [("Station", "Market", 4), ("Market", "Park", 3), ("Park", "School", 5)]
streets += [("School", "Station", 2), ("Station", "Park", 6), ("Market", "School", 7)]
problem = ringroute.from_edges(streets, required=[("Station", "Park")])

with ringroute.Client(os.environ.get("RINGROUTE_SERVER", "localhost:50051")) as client:
    result = client.solve(problem, ringroute.Options(time_limit_seconds=10))
print(result.tour.cost, problem.route(result.tour))
