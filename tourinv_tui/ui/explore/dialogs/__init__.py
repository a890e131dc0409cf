"""The dialogs that only Explore opens."""
