"""The pages in headless Chromium, opened from disk unless a test says otherwise."""

import os
import re
import shutil
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import unquote, urlparse

import pytest
from driving import SMALL, read_rows, snakemake

from reanova import papers
from reanova.report import wording

BROWSER = os.environ.get("CHROMIUM") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
PAGES = ["index.html", *(f"{key}/index.html" for key in (*papers.KEYS, "cross_design"))]
A4_TEXT_WIDTH = 703  # pixels between the margins that the style sheet sets
TARGETS_OF_LINKS = "[...document.links].map(link => new URL(link.download || link.href, location).href)"
pytestmark = pytest.mark.skipif(not BROWSER, reason="no Chromium is on PATH; install it, or name it in CHROMIUM")


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER)


@pytest.fixture
def visit(browser, small_run):
    context, faults = browser.new_context(offline=True), []

    def visit(name, width=1280, height=800, server=None, anchor=""):
        context.set_offline(not server)
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": height})
        page.on("pageerror", faults.append)
        page.on("requestfailed", faults.append)
        page.goto((f"{server}/{name}" if server else (small_run / "reports" / name).as_uri()) + anchor)
        return page

    yield visit
    context.close()
    assert faults == []


@pytest.fixture(params=["from disk", "served"])
def server(request, small_run):
    if request.param == "from disk":
        yield None
        return
    with ThreadingHTTPServer(
        ("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=small_run / "reports")
    ) as http:
        Thread(target=http.serve_forever, args=[0.02], daemon=True).start()
        yield f"http://127.0.0.1:{http.server_port}"
        http.shutdown()


def differing(small_run, paper):
    cells = read_rows(small_run / "reports/cells.csv")
    return [cell for cell in cells if cell["paper"] == paper and cell["verdict"] in ("explained", "deviates")]


def is_in_sight(part):
    """Tell whether the middle of an element is in the window, with nothing over it."""
    return part.evaluate(
        """part => {
            const { x, y, width, height } = part.getBoundingClientRect();
            return part.contains(document.elementFromPoint(x + width / 2, y + height / 2));
        }"""
    )


def assert_nothing_is_squeezed(page):
    spilt = page.locator("main > nav a").evaluate_all(
        """links => links.filter(link => {
            const own = link.getBoundingClientRect(), menu = link.parentElement.getBoundingClientRect();
            return own.top < menu.top || own.bottom > menu.bottom || own.right > innerWidth;
        }).map(link => link.textContent)"""
    )
    assert spilt == []
    squeezed = page.locator("table:not(.results) td").evaluate_all(
        """cells => cells.filter(cell => {
            const words = cell.textContent.trim().split(/\\s+/).length;
            return words > 5 && cell.offsetWidth > 0 && cell.offsetWidth < 115;
        }).map(cell => cell.textContent)"""
    )
    assert squeezed == []


@pytest.mark.parametrize("name", PAGES)
def test_page_is_whole_at_phone_width(visit, small_run, name):
    page = visit(name, width=360)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert_nothing_is_squeezed(page)
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
    assert "below the default" in page.inner_text(".warning")
    assert all(word in page.inner_text("footer") for word in ("Commit", "Seed", "1,000", "numba"))
    texts = {}
    for link in map(urlparse, set(page.evaluate(TARGETS_OF_LINKS))):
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
    assert page.locator("#papers tbody tr:has-text(' of ') a").evaluate_all(
        "links => links.map(link => link.getAttribute('href'))"
    ) == [f"{key}/index.html" for key in papers.KEYS]
    assert page.locator("main img").count() == 1
    assert all(words in page.inner_text("main") for words in (wording.SCANS, "not on PyPI", "Which test"))


def test_a_cause_leads_to_its_values_and_to_its_evidence(visit):
    page = visit("mendes/index.html")
    causes, rows = page.locator("#causes li"), page.locator("#deviation-list tbody tr")
    page.select_option("[name=table]", "table_02")
    causes.nth(1).locator("[data-cause]").click()
    title = causes.nth(1).locator("a").first.inner_text()
    assert set(rows.locator("td:last-child a").all_inner_texts()) == {title}
    assert is_in_sight(rows.first)
    rows.first.locator("td:last-child a").click()
    assert page.inner_text(".entry:target .title") == title


def test_the_list_tells_its_values_apart_in_words_and_fits_the_window(visit):
    page = visit("mendes/index.html")
    labels = page.locator("#deviation-list td:first-child a").all_inner_texts()
    assert len(set(labels)) == len(labels) > 100
    assert not re.search("[a-z]_[a-z0-9]", " ".join([*labels, *page.locator("#filters option").all_inner_texts()]))
    assert page.eval_on_selector(".scroll:has(#deviation-list)", "box => box.scrollWidth <= box.clientWidth")
    lists = page.locator("#causes, .scroll:has(#deviation-list), .entry:has(.kind:text('misprint')) .scroll:has(a)")
    assert set(lists.evaluate_all("all => all.map(list => list.nextElementSibling.textContent)")) == {wording.SCANS}


def test_back_finds_the_folds_the_filter_and_the_place_as_they_were(visit, server):
    page = visit("mendes/index.html", server=server)
    page.select_option("[name=procedure]", "MP")
    page.select_option("[name=sort]", "z")
    page.check("#switch [value=readings]")
    page.click("#open-all")
    page.eval_on_selector(".scroll:has(#deviation-list)", "box => box.scrollTop = 500")
    page.locator(".claim").last.scroll_into_view_if_needed()
    state = """() => JSON.stringify([
        document.querySelectorAll("details[open]").length,
        [...document.querySelectorAll("select, :checked")].map(control => control.value),
        [...document.querySelectorAll("#shown, #deviation-list tr:nth-child(2), #table_02-1-6")].map(x => x.innerText),
        document.getElementById("deviation-list").parentElement.scrollTop,
        Math.round([...document.querySelectorAll(".claim")].at(-1).getBoundingClientRect().top / 10),
    ])"""
    before = page.evaluate(state)
    page.get_by_text("All papers").dispatch_event("click")
    page.wait_for_selector("#papers")
    page.go_back()
    page.wait_for_function(f"before => ({state})() === before", arg=before, timeout=10_000)

    page.get_by_text("All papers").click()
    page.click("#papers a[href^=mendes]")
    page.wait_for_selector("#shown:not(:empty)")
    page.wait_for_load_state()
    assert page.locator("details[open]").count() == 0


def test_back_closes_the_dialog_of_a_cell(visit):
    page = visit("hartung/index.html")
    page.click("#deviation-list a[href='#table_16-6-6']")
    page.click(".cell:target")
    assert page.is_visible("dialog")
    page.go_back()
    page.wait_for_selector("dialog", state="hidden", timeout=10_000)
    assert is_in_sight(page.locator("#deviation-list a[href='#table_16-6-6']"))


@pytest.mark.parametrize(("name", "file"), [("index.html", "deviations.md"), ("mendes/index.html", "table_02.md")])
def test_a_markdown_file_downloads(visit, small_run, server, name, file):
    page = visit(name, server=server)
    with page.expect_download(timeout=10_000) as started:
        page.click(f"a[download='{file}']")
    assert started.value.suggested_filename == file
    assert started.value.path().read_bytes() == (small_run / "reports" / name).with_name(file).read_bytes()


@pytest.mark.parametrize("width", [1280, 360])
@pytest.mark.parametrize(
    ("paper", "cell", "head", "labels"),
    [
        ("hartung", "table_16-18-7", "Power (%): C", ["twice", "nominal"]),
        ("mendes", "table_04-34-12", "1:1:4: MP", ["t(5)", "16"]),
    ],
)
def test_deep_in_a_table_its_heads_and_labels_are_in_sight(visit, width, paper, cell, head, labels):
    page = visit(f"{paper}/index.html", width=width, height=640, anchor=f"#{cell}")
    table = page.locator("table:has(.cell:target)")
    assert is_in_sight(table.locator(":target"))
    assert is_in_sight(table.locator(f"[data-head='{head}']"))
    shown = table.locator("tr:has(:target) :is(.label, .stacked):visible").all()
    assert all(map(is_in_sight, shown))
    assert all(label in " ".join(each.inner_text() for each in shown) for label in labels)
    table.locator(":target").focus()
    for key in ["ArrowUp"] * 12 + ["Home"]:
        page.keyboard.press(key)
        assert is_in_sight(page.locator(":focus"))


def test_tables_switch_to_the_readings_and_back(visit, small_run):
    line = read_rows(small_run / "reports/mendes/table_02.csv")[5]
    page = visit("mendes/index.html")
    for view, column in (("readings", "reading_value"), ("described", "reproduced")):
        page.check(f"#switch [value={view}]")
        assert page.inner_text("#table_02-1-6 small") == f"{float(line[column]):.2f}"
    assert line["reading_value"] != line["reproduced"]


def test_deviations_filter_and_sort(visit, small_run):
    cells = differing(small_run, "mendes")
    page = visit("mendes/index.html")
    rows = page.locator("#deviation-list tbody tr")
    assert rows.count() == len(cells)
    for size in ("z", "difference"):
        page.select_option("[name=sort]", size)
        sizes = rows.evaluate_all(f"rows => rows.map(row => Number(row.dataset.{size}))")
        assert sizes == sorted(sizes, reverse=True)
    for name, column, value in [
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
    assert page.locator("dialog dt").all_inner_texts()[:2] == ["Verdict", "Cause"]
    assert page.locator("dialog a").count() == 2
    page.click("dialog dt:text-is('Cause') + dd a")
    assert page.url.endswith("#entry-f_star_repeats_f")
    assert not page.is_visible("dialog")


def assert_prints_whole(page):
    count_closed = "document.querySelectorAll('details:not([open], .claim)').length"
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
    printed = "tr:not([data-verdict=explained]) > td, details p"
    assert page.locator(printed).evaluate_all("all => all.length > 0 && all.every(x => x.checkVisibility())")
    assert page.evaluate("getComputedStyle(document.querySelector('td')).printColorAdjust") == "exact"
    assert page.evaluate("getComputedStyle(document.querySelector('h2')).breakAfter") == "avoid"


@pytest.mark.parametrize("name", PAGES)
def test_printing_on_a4_loses_no_column_and_no_evidence(visit, name):
    assert_prints_whole(visit(name, width=A4_TEXT_WIDTH))


@pytest.mark.parametrize(("name", "most"), [("index.html", 6), ("mendes/index.html", 35)])
def test_a_page_prints_on_few_sheets(visit, name, most):
    assert 1 < len(re.findall(rb"/Type /Page\b", visit(name).pdf(format="A4"))) <= most


def test_what_the_reader_opened_or_filtered_is_printed(visit):
    page = visit("mendes/index.html")
    page.select_option("[name=verdict]", "explained")
    page.locator(".claim summary").first.click()
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator("#deviation-list tbody tr").first.is_visible()
    assert page.locator(".claim dl:visible").count() == 1


def test_a_study_prints_whole_and_shows_its_values_on_a_phone(visit, tmp_path):
    name = "reports/studies/example/index.html"
    snakemake(tmp_path, name, "--config", SMALL)
    assert_prints_whole(visit(tmp_path / name, width=A4_TEXT_WIDTH))
    page = visit(tmp_path / name, width=390)
    page.wait_for_selector(".is-narrow .cell")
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


def test_a_filtered_list_of_links_stays_one_tab_stop_and_names_its_keys(visit):
    page = visit("mendes/index.html")
    page.select_option("[name=procedure]", "MP")
    assert "arrow keys" in page.inner_text(".keys:has(+ * > #deviation-list)")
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
