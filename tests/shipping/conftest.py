import pytest
from support.command_line import Profile

from example_town import make_town


@pytest.fixture(scope="session")
def town(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    make_town(folder)
    return folder


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    """A new profile with the checkout in its plugins folder."""
    return Profile(tmp_path_factory.mktemp("home"))
