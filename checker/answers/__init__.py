"""What a reviewer asks of verdicts: explain, compare and size."""
