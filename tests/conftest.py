import pytest
from driving import SMALL, snakemake
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=12)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def small_run(tmp_path_factory):
    """The whole workflow at a small count, in a folder of its own. Tests only read it."""
    folder = tmp_path_factory.mktemp("small run")
    (folder / "console.txt").write_text(snakemake(folder, "--config", SMALL, cores="all"), encoding="utf-8")
    return folder


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    # One worker takes all the tests that read the whole run, so that it is built once.
    for item in items:
        if "small_run" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("small_run"))
