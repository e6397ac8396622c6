"""What the verifier reads off a user's running code: its lines and its parts."""
