"""Searches among given points. They ask the demand's reach who covers whom, and use coordinates only for spacing."""
