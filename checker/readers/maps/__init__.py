"""From layers of points and lines to structures and routes, and from maps to ground metres."""
