"""What the keys of Explore do. A command changes the session, and draws nothing."""
