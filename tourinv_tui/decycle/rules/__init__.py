"""One module a rule: how its moves are found or recognised, and how a step of it is explained."""
