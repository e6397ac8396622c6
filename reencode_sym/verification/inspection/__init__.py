"""What the verifier reads off a user's running code: its lines, its parts and its notices."""
