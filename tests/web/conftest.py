import pytest
from fastapi.testclient import TestClient

from rorolex.web.application import create_app


@pytest.fixture(scope="module")
def client(law):
    return TestClient(create_app(law), base_url="http://127.0.0.1")
