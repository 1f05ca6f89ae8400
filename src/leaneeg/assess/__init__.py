"""The design study: which front end is the cheapest that keeps a given recording?"""
