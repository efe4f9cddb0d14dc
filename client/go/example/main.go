// Example plans a small ring route on the server at RINGROUTE_SERVER.
package main

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"os"

	ringroute "ringroute.org/client"
)

func main() {
	problem, err := ringroute.FromEdges([]ringroute.Edge{
		{From: "Station", To: "Market", Weight: 4}, {From: "Market", To: "Park", Weight: 3},
		{From: "Park", To: "School", Weight: 5}, {From: "School", To: "Station", Weight: 2},
		{From: "Station", To: "Park", Weight: 6}, {From: "Market", To: "School", Weight: 7},
	}, ringroute.Require("Station", "Park"))
	check(err)
	client, err := ringroute.Dial(cmp.Or(os.Getenv("RINGROUTE_SERVER"), "localhost:50051"), ringroute.Config{})
	check(err)
	defer client.Close()
	result, err := client.Solve(context.Background(), problem, nil)
	check(err)
	fmt.Println(result.GetTour().GetCost(), ringroute.Route(problem, result.GetTour()))
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
