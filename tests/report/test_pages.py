"""The pages in headless Chromium, opened from disk."""

import os
import shutil
from urllib.parse import unquote, urlparse

import pytest
from driving import SMALL, read_rows, snakemake

from reanova import papers

BROWSER = os.environ.get("CHROMIUM") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
PAGES = ["index.html", *(f"{key}/index.html" for key in (*papers.KEYS, "cross_design"))]
A4_TEXT_WIDTH = 703  # pixels between the margins that the style sheet sets
pytestmark = pytest.mark.skipif(not BROWSER, reason="no Chromium is on PATH; install it, or name it in CHROMIUM")


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER)


@pytest.fixture
def visit(browser, small_run):
    context, faults = browser.new_context(offline=True), []

    def visit(name, width=1280, height=800):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": height})
        page.on("pageerror", faults.append)
        page.on("requestfailed", faults.append)
        page.goto((small_run / "reports" / name).as_uri())
        return page

    yield visit
    context.close()
    assert faults == []


@pytest.mark.parametrize("name", PAGES)
def test_page_is_whole_at_phone_width(visit, small_run, name):
    page = visit(name, width=375)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
    assert "below the default" in page.inner_text(".warning")
    assert all(word in page.inner_text("footer") for word in ("Commit", "Seed", "1,000", "numba"))
    texts = {}
    for link in map(urlparse, set(page.evaluate("[...document.links].map(link => link.href)"))):
        if link.netloc == "doi.org":
            continue
        path = small_run / unquote(link.path)
        assert (link.scheme, path.exists()) == ("file", True)
        if link.fragment:
            if path not in texts:
                texts[path] = path.read_text(encoding="utf-8")
            assert f'id="{link.fragment}"' in texts[path]


def test_the_answer_is_on_the_first_screen(visit):
    page = visit("index.html")
    box, warning = page.locator("#answer").bounding_box(), page.locator(".warning").bounding_box()
    assert box["y"] + box["height"] - warning["height"] <= 800
    assert page.locator("article.paper:has(img):has-text('agree'):has-text('advice')").count() == 5


def test_deviations_come_by_cause_with_their_evidence_one_click_away(visit, small_run):
    deviating = sum(cell["verdict"] in ("explained", "deviates") for cell in read_rows(small_run / "reports/cells.csv"))
    page = visit("index.html")
    assert page.locator(".cause a[href*='#']:has-text(', row ')").count() == deviating
    assert page.locator(".cause dl:visible").count() == 0
    page.locator(".cause summary").first.click()
    assert page.locator(".cause dl:visible").count() == 1


def test_tables_switch_to_the_readings_and_back(visit, small_run):
    line = read_rows(small_run / "reports/mendes/table_02.csv")[5]
    page = visit("mendes/index.html")
    for view, column in (("readings", "reading_value"), ("described", "reproduced")):
        page.check(f"#switch [value={view}]")
        assert page.inner_text("#table_02-1-6 small") == f"{float(line[column]):.2f}"
    assert line["reading_value"] != line["reproduced"]


def test_deviations_filter_and_sort(visit, small_run):
    cells = [
        cell for cell in read_rows(small_run / "reports/cells.csv") if cell["verdict"] in ("explained", "deviates")
    ]
    page = visit("index.html")
    page.click("#all-deviations summary")
    rows = page.locator("#deviation-list tbody tr")
    assert rows.count() == len(cells)
    for size in ("z", "difference"):
        page.select_option("[name=sort]", size)
        sizes = rows.evaluate_all(f"rows => rows.map(row => Number(row.dataset.{size}))")
        assert sizes == sorted(sizes, reverse=True)
    for name, column, value in [
        ("paper", "paper", "mendes"),
        ("table", "item", "table_03"),
        ("procedure", "procedure", "MP"),
        ("verdict", "verdict", "explained"),
    ]:
        page.select_option(f"[name={name}]", value)
        cells = [cell for cell in cells if cell[column] == value]
        assert rows.count() == len(cells) > 0


def test_a_cell_shows_its_details(visit):
    page = visit("hartung/index.html")
    cell = page.locator("#table_16-6-6")
    assert "✗" in cell.inner_text()
    cell.press("Enter")
    details = page.inner_text("dialog")
    for expected in (
        "Table XVI, row 6, Power (%): F*",
        "Asiribo and Gurland: chi-square(",
        "sizes 10:10:10:10:10:10",
        "78.6",
        "Its standard error",
        "Our standard error",
        "z = +",
        "misprint",
    ):
        assert expected in details
    page.click("dialog a:has-text('misprint')")
    assert page.url.endswith("#entry-f_star_repeats_f")
    assert not page.is_visible("dialog")


def assert_prints_whole(page):
    count_closed = "document.querySelectorAll('details:not([open])').length"
    closed = page.evaluate(count_closed)
    page.evaluate(f"addEventListener('beforeprint', () => window.closedInPrint = {count_closed})")
    page.pdf(format="A4", page_ranges="1")
    assert (page.evaluate("window.closedInPrint"), page.evaluate(count_closed)) == (0, closed)

    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    clipped = page.locator("main :is(table, img, pre, .scroll)").evaluate_all(
        """boxes => boxes
            .filter(x => x.getBoundingClientRect().right > innerWidth + 1 || x.scrollHeight > x.offsetHeight + 2)
            .map(x => x.outerHTML.slice(0, 200))"""
    )
    assert clipped == []
    assert page.locator("td, details p").evaluate_all("all => all.length > 0 && all.every(x => x.checkVisibility())")
    assert page.evaluate("getComputedStyle(document.querySelector('td')).printColorAdjust") == "exact"
    assert page.evaluate("getComputedStyle(document.querySelector('h2')).breakAfter") == "avoid"


@pytest.mark.parametrize("name", PAGES)
def test_printing_on_a4_loses_no_column_and_no_evidence(visit, name):
    assert_prints_whole(visit(name, width=A4_TEXT_WIDTH))


def test_a_study_prints_whole_and_shows_its_values_on_a_phone(visit, tmp_path):
    name = "reports/studies/example/index.html"
    snakemake(tmp_path, name, "--config", SMALL)
    assert_prints_whole(visit(tmp_path / name, width=A4_TEXT_WIDTH))
    page = visit(tmp_path / name, width=390)
    page.wait_for_selector(".is-wide .cell")
    box = page.locator(".cell").first.bounding_box()
    assert box["x"] + box["width"] <= 390


def test_a_table_is_one_tab_stop_with_arrow_keys_inside(visit):
    page = visit("mendes/index.html")
    page.focus("#table_01 .files a:last-child")
    for key, row, column in [
        ("Tab", 1, 1),
        ("ArrowUp", 1, 1),
        ("ArrowRight", 1, 2),
        ("ArrowDown", 2, 2),
        ("End", 2, 12),
        ("ArrowLeft", 2, 11),
        ("ArrowUp", 1, 11),
        ("Home", 1, 1),
        ("Control+End", 48, 12),
        ("Control+Home", 1, 1),
        ("ArrowDown", 2, 1),
    ]:
        page.keyboard.press(key)
        assert page.evaluate("document.activeElement.id") == f"table_02-{row}-{column}", key
    page.keyboard.press("Tab")
    assert page.inner_text(":focus") == "table_02.md"
    for key in ("Shift+Tab", "Enter", "Escape"):
        page.keyboard.press(key)
    assert page.evaluate("document.activeElement.id") == "table_02-2-1"


def test_a_filtered_list_of_links_stays_one_tab_stop(visit):
    page = visit("index.html")
    page.click("#all-deviations summary")
    page.select_option("[name=paper]", "mendes")
    assert page.locator("#deviation-list a").count() > 1
    assert page.locator("#deviation-list a:not([tabindex='-1'])").count() == 1


def test_a_table_has_its_verdict_and_a_colour_for_each_verdict(visit, small_run):
    verdicts = [cell["verdict"] for cell in read_rows(small_run / "reports/mendes/table_02.csv")]
    page = visit("mendes/index.html")
    assert f"{verdicts.count('agrees')} of {len(verdicts)} values" in page.inner_text("#table_02 .verdict")
    colours = [
        page.locator(f":is(.cell, .key).{verdict}").evaluate_all(
            "all => [...new Set(all.map(x => getComputedStyle(x).backgroundColor))].join(';')"
        )
        for verdict in ("agrees", "explained", "deviates")
    ]
    assert len(set(colours)) == 3
    assert all(colour.count("rgb") == 1 for colour in colours)


def test_on_a_phone_a_wide_table_says_that_it_goes_on_and_its_heading_is_clear(visit):
    page = visit("mendes/index.html", width=390)
    page.click(".contents a[href='#table_04']")
    page.wait_for_selector("#table_04 .goes-on")
    nav, switch, heading = (page.locator(name).bounding_box() for name in ("main > nav", "#switch", "#table_04 h3"))
    assert nav["y"] == 0
    assert nav["height"] <= switch["y"] < switch["y"] + switch["height"] <= heading["y"]
    page.locator("#table_04 .scroll").evaluate("box => box.scrollLeft = box.scrollWidth")
    page.wait_for_selector("#table_04 .scroll:not(.goes-on)")
