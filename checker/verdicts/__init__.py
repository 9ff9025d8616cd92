"""Rules evaluated into verdicts."""
