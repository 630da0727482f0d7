import json

import pytest
from building import ANSWERS_M2, ROOT, command

HOSTILE = (
    "S He say </script> <script> window.hacked=1 </script> /*style*/ .\n"
    "A 1 2|||<b>|||<img/src=x>|||REQUIRED|||-NONE-|||0\n\n"
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    (folder / "gold.m2").write_text(HOSTILE + ANSWERS_M2.read_text(encoding="utf-8"), encoding="utf-8")
    assert (
        command(
            "run",
            folder / "gold.m2",
            "--gold",
            folder / "gold.m2",
            "--profile",
            "rules",
            "--out",
            folder / "run",
        ).status
        == 0
    )
    return folder / "run"


@pytest.fixture
def page(browser, folder):
    page, faults = browser.new_page(viewport={"width": 390, "height": 800}), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: request.url.startswith("file:") or faults.append(request.url))
    page.goto((folder / "report.html").as_uri())
    yield page
    page.close()
    assert faults == []


def column(page, table, number):
    return page.locator(f"#{table} tbody td:nth-child({number})").all_inner_texts()


def test_tables_add_up_to_the_score(page, folder):
    score = json.loads((folder / "score.json").read_text())
    assert f"{100 * score['f']:.2f}" in page.inner_text("#totals")
    assert sum(map(int, column(page, "rules", 3))) == sum(row["correct"] for row in score["by_rule"].values())
    assert sum(map(int, column(page, "causes", 2))) == score["gold"] - score["correct"] > 0


def test_sort(page):
    page.click("#rules th:first-child button")
    assert column(page, "rules", 1) == sorted(column(page, "rules", 1))
    page.click("#rules th:first-child button")
    assert column(page, "rules", 1) == sorted(column(page, "rules", 1), reverse=True)


def test_filter_and_page(page):
    page.click("#next")
    assert page.inner_text("#count") == "41 to 61 of 61 sentences"
    page.click("#rules button:text-is('a-or-an')")
    assert page.locator("#sentences > li").count() == 2
    page.select_option("[name=outcome]", "wrong")
    assert page.inner_text("#count") == "No sentence matches."
    page.click("[type=reset]")
    page.select_option("[name=type]", "Prep")
    assert all("Prep" in text for text in page.locator("#sentences > li").all_inner_texts())


def test_markup_stays_text_and_the_tree_opens_on_a_phone(page):
    first = page.locator("#sentences > li").first
    assert "<script> window.hacked=1 </script>" in first.inner_text() and "<img/src=x>" in first.inner_text()
    first.locator("summary").click()
    first.locator("svg").wait_for()
    assert {"nsubj", "<script>"} <= set(first.locator("svg text").all_text_contents())
    assert page.evaluate("[window.hacked, document.images.length]") == [None, 0]
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_uncovered_misses_are_grouped_and_filter_the_sentences(browser, tmp_path):
    diaries = ROOT / "examples/diaries.m2"
    assert command("run", diaries, "--gold", diaries, "--profile", "rules", "--out", tmp_path).status == 0
    page = browser.new_page()
    page.goto((tmp_path / "report.html").as_uri())
    assert column(page, "groups", 2)[:2] == [
        "[strong → heavy] (head: rain)",
        "[eat → take] (object: medicine)",
    ]
    assert column(page, "groups", 3)[:2] == ["4", "2"]
    assert "Spell (spelling)" in column(page, "types", 1)
    page.click("#groups tbody button")
    assert page.inner_text("#count") == "1 to 4 of 4 sentences"
    assert "the run had no rule of this type" in page.inner_text("#sentences")
    page.close()
