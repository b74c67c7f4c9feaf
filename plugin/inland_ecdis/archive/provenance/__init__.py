"""Which import brought which reports, and taking an import back."""
