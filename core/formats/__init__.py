"""Tables and files, to and from the model."""
