"""Reading objects from what people type or paste, and printing them back."""
