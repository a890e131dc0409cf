"""The panels of Explore. A widget draws the session, and changes nothing."""
