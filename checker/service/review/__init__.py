"""Reviewing a submission, for the API and the desk alike: waivers, decisions and the letter."""
