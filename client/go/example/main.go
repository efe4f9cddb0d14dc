// Example plans a small ring route on the server at RINGROUTE_SERVER.
// Arguments such as Market:Park require more streets.
package main

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	ringroute "ringroute.org/client"
)

func main() {
	log.SetFlags(0)
	rules := []ringroute.Rule{ringroute.Require("Station", "Park")}
	for _, street := range os.Args[1:] {
		from, to, _ := strings.Cut(street, ":")
		rules = append(rules, ringroute.Require(from, to))
	}
	problem, err := ringroute.FromEdges([]ringroute.Edge{
		{From: "Station", To: "Market", Weight: 4}, {From: "Market", To: "Park", Weight: 3},
		{From: "Park", To: "School", Weight: 5}, {From: "School", To: "Station", Weight: 2},
		{From: "Station", To: "Park", Weight: 6}, {From: "Market", To: "School", Weight: 7},
	}, rules...)
	check(err)
	client, err := ringroute.Dial(cmp.Or(os.Getenv("RINGROUTE_SERVER"), "localhost:50051"), ringroute.Config{})
	check(err)
	defer client.Close()
	result, err := client.Solve(context.Background(), problem, nil)
	check(err)
	if result.Tour == nil {
		log.Fatalf("%v: %s", result.Status, result.Reason)
	}
	fmt.Println(result.Tour.Cost, ringroute.Route(problem, result.Tour), result.Status)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
