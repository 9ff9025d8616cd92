"""The desk's routes, with one module for each page or group of pages.

A route takes a `PageRequest`, or a `ReviewPage` if it is about one submission, and returns a
rendered template or a redirect. Read `site.py` first, where every module's router is listed, and
then `queue.py`, which is a typical page.
"""
