import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest
from playwright.sync_api import expect

MARKUP = '<img src=x onerror="document.title=1"> </textarea><script>document.title=1</script>'
ESSAY = f"👩‍👩‍👧 She can speaks French.\n\n{MARKUP}\n\n🎉 I ate a apple. We bought new furnitures."
CORRECTED = ESSAY.replace("speaks", "speak").replace("a apple", "an apple").replace("furnitures", "furniture")


@pytest.fixture
def page(browser, editor):
    """The editor's page. It may raise no error and ask nothing of another server."""
    context = browser.new_context(
        base_url=str(editor.base_url), permissions=["clipboard-read", "clipboard-write"]
    )
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on(
        "request", lambda request: request.url.startswith(str(editor.base_url)) or faults.append(request.url)
    )
    page.goto("/")
    yield page
    context.close()
    assert faults == []


def expect_offers(page, *words):
    expect(page.locator("#review")).to_have_attribute("aria-busy", "false")
    expect(page.locator("#review ins")).to_have_text(list(words))


def write(page, text=ESSAY):
    page.fill("#text", text)
    expect(page.locator("#review")).to_have_attribute("aria-busy", "false")


def test_the_whole_flow_by_mouse(page, editor):
    write(page)
    expect(page.locator("#review del")).to_have_text(["speaks", "a", "furnitures"])
    expect(page.locator("#review")).to_contain_text(MARKUP)
    assert page.locator("#review img, #review script").count() == 0 and page.title() == "gec-rules editor"

    page.click("#review .mark >> nth=1")
    expect(page.locator("#reason")).to_contain_text("vowel")
    page.click("summary")
    expect(page.locator("#grounds")).to_contain_text("a-or-an")
    expect(page.locator("#grounds svg")).to_contain_text("apple")
    page.click("#accept")
    expect(page.locator("#text")).to_have_value(ESSAY.replace("a apple", "an apple"))
    page.click("#reject")
    expect_offers(page, "speak")
    page.click("#undo")
    expect_offers(page, "speak", "furniture")
    page.click("#accept-all")
    expect_offers(page)
    expect(page.locator("#count")).to_have_text("No suggestions")

    page.click("#copy")
    expect(page.locator("#note")).to_contain_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == CORRECTED
    with page.expect_download() as download:
        page.click("#download")
    assert download.value.path().read_text(encoding="utf-8") == CORRECTED

    page.click("#to-rules")
    page.fill("#search", "furnitures")
    expect(page.locator("#rules li").filter(has_text="mass-noun-plural")).to_contain_text(
        "1 accepted, 0 rejected"
    )
    assert editor.get("/api/feedback.csv").text.count(",1,0,1\n") == 3


def test_the_whole_flow_by_keyboard(page):
    write(page)
    for key in ("Escape", "ArrowRight", "r", "w"):
        page.keyboard.press(key)
    expect_offers(page, "speak", "furniture")
    expect(page.locator("#grounds")).to_contain_text("mass-noun-plural")
    for key in ("a", "a"):
        page.keyboard.press(key)
    expect(page.locator("#text")).to_have_value(CORRECTED.replace("an apple", "a apple"))
    for key in ("u", "Control+z", "u", "Shift+R"):
        page.keyboard.press(key)
    expect_offers(page)
    expect(page.locator("#text")).to_have_value(ESSAY)
    for key in ("u", "Shift+A", "u", "Control+Shift+Z"):
        page.keyboard.press(key)
    expect(page.locator("#text")).to_have_value(CORRECTED)


def test_a_rejection_follows_its_words_through_typing_and_a_reload(page):
    write(page, "I ate a apple. I ate a apple.")
    page.click("#reject")
    page.focus("#text")
    page.keyboard.press("Control+Home")
    page.keyboard.type("I 😀 am here. ")
    page.reload()
    expect(page.locator("#text")).to_have_value("I 😀 am here. I ate a apple. I ate a apple.")
    expect_offers(page, "an")
    page.click("#accept")
    expect(page.locator("#text")).to_have_value("I 😀 am here. I ate a apple. I ate an apple.")


def test_each_tab_keeps_its_own_text(page):
    write(page, "The first essay.")
    other = page.context.new_page()
    other.goto("/")
    expect(other.locator("#text")).to_have_value("The first essay.")
    write(other, "The second essay.")
    page.reload()
    expect(page.locator("#text")).to_have_value("The first essay.")


def test_the_slider_goes_from_the_surest_to_all(page, editor):
    votes = [{"rule": "base-after-modal", "verdict": "rejected"}] * 30
    editor.post("/api/feedback", json={"votes": votes})
    write(page)
    page.locator("#reach").press("Home")
    expect(page.locator("#review")).to_have_attribute("aria-busy", "false")
    assert "speak" not in page.locator("#review ins").all_inner_texts()
    page.locator("#reach").press("End")
    expect_offers(page, "speak", "an", "furniture")


def test_opening_a_file_keeps_its_line_ends_and_can_be_undone(page):
    def choose(name, content):
        page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": content})

    write(page, "My own words.")
    choose("<b>scan.pdf", b"%PDF-1.7")
    expect(page.locator("#problem")).to_contain_text("Cannot open <b>scan.pdf: this is a PDF file")
    choose("café.txt", "I ate a apple.\r\nIt was “good”.\r\n".encode("utf-16"))
    expect_offers(page, "an")
    page.click("#accept")
    with page.expect_download() as download:
        page.click("#download")
    assert download.value.path().read_bytes() == "I ate an apple.\r\nIt was “good”.\r\n".encode()
    page.click("#undo", click_count=2)
    expect(page.locator("#text")).to_have_value("My own words.")


def test_text_outlives_the_size_limit_and_a_lost_server(page):
    page.fill("#text", "word " * 1001)
    expect(page.locator("#problem")).to_contain_text("5,000 characters")
    page.route("**/api/check", lambda route: route.abort())
    page.fill("#text", ESSAY)
    expect(page.locator("#problem")).to_contain_text("does not answer")
    page.unroute("**/api/check")
    page.reload()
    expect_offers(page, "speak", "an", "furniture")


def test_nothing_is_wider_than_a_phone(page):
    page.set_viewport_size({"width": 340, "height": 700})
    write(page, "I ate a apple while all of the others were walking slowly home. " + "x" * 300)
    page.click("summary")
    expect(page.locator("#grounds svg")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 340
    page.click("#grounds a")
    expect(page.locator("#rules h3").first).to_have_text("a-or-an")
    assert page.evaluate("document.documentElement.scrollWidth") == 340


def test_the_openapi_page_works_offline(page):
    page.goto("/docs")
    expect(page.locator(".opblock-summary-path").filter(has_text="/v2/check")).to_be_visible()
    page.locator(".opblock-summary-path").filter(has_text="/api/check").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("She has many books.")


def test_a_page_from_another_server_cannot_post_feedback(browser, editor, tmp_path):
    with HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as other:
        threading.Thread(target=other.serve_forever, daemon=True).start()
        with browser.new_context() as context:
            page = context.new_page()
            page.goto(f"http://127.0.0.1:{other.server_port}")
            with page.expect_response("**/api/feedback") as answer:
                page.evaluate(
                    "([address, body]) => fetch(address, {method: 'POST', mode: 'no-cors', body})"
                    ".then(() => {}, () => {})",
                    [
                        f"{editor.base_url}/api/feedback",
                        '{"votes": [{"rule": "a-or-an", "verdict": "accepted"}]}',
                    ],
                )
            assert answer.value.status == 403
        other.shutdown()
    assert "a-or-an" not in editor.get("/api/feedback.csv").text


def test_unusual_wording_is_marked_on_request_and_offers_no_change(page):
    text = "😀 They wanted to went home, and he has a many of them are very much the good."
    write(page, text)
    page.click("#reject-all")
    expect(page.locator("#review .unusual")).to_have_count(0)
    page.check("#unusual")
    span = page.locator("#review .unusual").first
    span.click()
    assert f" {span.inner_text()} " in text.replace(",", " ").replace(".", " ")
    expect(page.locator("#reason")).to_contain_text("bits")
    expect(page.locator("#accept")).to_be_hidden()
    page.keyboard.press("a")
    expect(page.locator("#text")).to_have_value(text)


def test_an_accepted_change_is_not_offered_back(browser, start_editor, written_corrector, tmp_path):
    table = tmp_path / "phrases.tsv"
    table.write_text("1\tbig\tvery large\n2\tvery large\tbig\n", encoding="utf-8")
    with start_editor(written_corrector, phrases=table) as client, browser.new_context() as context:
        page = context.new_page()
        page.goto(str(client.base_url))
        write(page, "😀 It is big. It is big. It is very large.")
        page.locator("#reach").press("End")
        expect_offers(page, "very large", "very large", "big")
        page.click("#accept-all")
        expect_offers(page)
        expect(page.locator("#text")).to_have_value("😀 It is very large. It is very large. It is big.")
