"""The review of a checked submission: comments, waivers, the decision and its letter.

A caller's actions go in, from the API or the desk alike, and each becomes an entry of the log. Out
come the state of the review, which is read back from that log, and the letter of observations.
A review never changes a verdict: a waiver only stands beside it.

Read `case.py` first, for what can be asked of a submission, and then `actions.py`, for what can be
done to it.
"""
