"""The mathematics that every layer shares: graphs, orders, generators and finite fields."""
