from checker.verdicts.keywords import word

__all__ = ["word"]
