"""The one error that the doors show to the user as it is."""


class InputError(Exception):
    """Something the user gave cannot be used. The text is one line that names it and the cause."""
