"""The release's number, which results and jobs record and the build reads."""

VERSION = "0.3.0"
