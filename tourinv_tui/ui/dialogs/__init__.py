"""Modal dialogs that any screen can ask a question with."""
