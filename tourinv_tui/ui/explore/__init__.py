"""The Explore screen: it draws an `Exploration`, and turns keys into the next one."""
