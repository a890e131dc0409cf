"""The method `grow`: the product bound from the poor tournaments alone, a vertex at a time."""
