import os

import ringroute

streets = [("Station", "Market", 4), ("Market", "Park", 3), ("Park", "School", 5)]
streets += [("School", "Station", 2), ("Station", "Park", 6), ("Market", "School", 7)]

server = os.environ.get("RINGROUTE_SERVER")  # Without one, a child process solves.
answer = ringroute.solve(streets, required=[("Station", "Park")], time_limit=10, server=server)
if answer.route is None:
    raise SystemExit(f"{answer.status}: {answer.reason}")
print(answer.cost, answer.route, answer.status)
