import mimetypes
import socket

import pytest

from lotrecht.documents import limits
from lotrecht.rulebook.loading import shipped_rulebook
from lotrecht.web.server import Workbench
from support import ROOT, WALL, cli, written

EDIT = {"view": {"text": WALL, "screen": "walls"}}


def test_it_listens_on_loopback_only():
    with Workbench(shipped_rulebook(), port=0).socket as listening:
        assert listening.getsockname()[0] == "127.0.0.1"


def test_a_port_that_is_taken_is_a_clear_error():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = cli("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert (run.exit_code, "--port" in run.stderr) == (2, True)


@pytest.mark.parametrize(
    ("header", "value", "status"),
    [
        ("host", "localhost:{port}", 200),
        ("host", "elsewhere.test:{port}", 403),
        ("host", "localhost.elsewhere.test:{port}", 403),
        ("host", "127.0.0.1", 403),
        ("origin", "http://127.0.0.1:{port}", 200),
        ("origin", "http://elsewhere.test", 403),
        ("origin", "http://127.0.0.1", 403),
        ("origin", "null", 403),
    ],
)
def test_only_its_own_host_and_origin_are_answered(client, header, value, status):
    """Only the header differs: each request goes to the test's own server."""
    headers = {header: value.format(port=client.base_url.port)}
    assert client.get("", headers=headers).status_code == status
    assert client.post("api/page", json=EDIT, headers=headers).status_code == status


def test_the_page_runs_no_script_but_its_own(client):
    assert client.get("").headers["content-security-policy"].startswith("default-src 'self';")
    assert client.get("main.js").headers["content-type"].startswith("text/javascript")


def test_no_file_takes_its_type_from_the_registry(client, monkeypatch):
    files = list((ROOT / "engine/lotrecht/web/static").glob("*.*"))
    mimetypes.init()
    for file in files:
        monkeypatch.setitem(mimetypes.types_map, file.suffix, "application/x-registry")
    types = {client.get(file.name).headers["content-type"].split(";")[0] for file in files}
    assert types == {"text/css", "text/html", "text/javascript", "image/svg+xml"}


def upload(client, name, content):
    return client.post("api/upload", params={"name": name, "language": "en"}, content=content)


def test_uploads_are_limited(client, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UPLOAD_BYTES", len(WALL.encode()))
    assert upload(client, "a.yaml", WALL).status_code == 200
    assert upload(client, "a.yaml", WALL + "#").status_code == 413
    assert upload(client, "a.yaml", iter([WALL.encode()])).status_code == 411


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.yaml", b" \n", "empty"),
        ("a.yaml", b"#" * (limits.MAX_WORKBENCH_CASE + 1), "limit of 2 MB"),
        ("a.pdf", b"%PDF-1.7 and no more", "damaged"),
        ("a.xlsx", b"PK\x03\x04", "damaged"),
    ],
    ids=["empty", "long", "pdf", "xlsx"],
)
def test_a_bad_file_is_refused_with_its_cause(client, name, content, cause):
    answer = upload(client, name, content)
    assert (answer.status_code, cause in answer.json()["refused"][0]["en"]) == (400, True)


def test_a_case_cannot_have_a_file_read(client, tmp_path):
    schedule = written(tmp_path, "id;t [cm]\nFromDisk;24\n", "walls.csv")
    case = written(tmp_path, f"format: 1\nverify: [vertical]\nwalls: {schedule}\n")
    assert "FromDisk" in cli("check", case).stdout
    view = {"text": case.read_text(encoding="utf-8"), "name": str(case), "screen": "walls"}
    page = client.post("api/page", json={"view": view}).text
    assert "FromDisk" not in page
    assert "Importieren Sie die Wandliste" in page
    assert client.post("api/report/check.html", json=view).status_code == 400


def test_an_example_is_one_of_the_shipped(client, tmp_path):
    query = {"name": str(written(tmp_path, WALL)), "language": "en"}
    assert client.post("api/example", params=query).status_code == 400
