import io
import threading
import zipfile
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import docx
import pytest
from playwright.sync_api import expect

from gec_rules.formats.word.reading import WordDocument

MARKUP = '<img src=x onerror="document.title=1"> </textarea><script>document.title=1</script>'
ESSAY = f"👩‍👩‍👧 She can speaks French.\n\n{MARKUP}\n\n🎉 I ate a apple. We bought new furnitures."
CORRECTED = ESSAY.replace("speaks", "speak").replace("a apple", "an apple").replace("furnitures", "furniture")
LONG_ESSAY = "\n\n".join(
    f"On day {day} we walked along the river,\tfound a plain, well-known café and sat there  for hours."
    for day in range(25)
)


@pytest.fixture(scope="module")
def _desktop(browser, _shared_editor):
    address, permissions = str(_shared_editor[0].base_url), ["clipboard-read", "clipboard-write"]
    with browser.new_context(base_url=address, permissions=permissions) as context:
        yield context.new_page()


@pytest.fixture
def page(_desktop, editor):
    """The editor's page, with nothing stored. It may raise no error and ask nothing of another server."""
    page, faults = _desktop, []

    def on_error(error):
        faults.append(error)

    def on_request(request):
        if not request.url.removeprefix("blob:").startswith(str(editor.base_url)):
            faults.append(request.url)

    page.on("pageerror", on_error)
    page.on("request", on_request)
    page.goto("/")
    yield page
    page.evaluate("localStorage.clear(), sessionStorage.clear()")
    page.remove_listener("pageerror", on_error)
    page.remove_listener("request", on_request)
    assert faults == []


def expect_marks(page, *words):
    expect(page.locator("#marks")).to_have_attribute("aria-busy", "false")
    expect(page.locator(".mark")).to_have_text(list(words))


def write(page, text=ESSAY):
    page.fill("#text", text)
    expect(page.locator("#marks")).to_have_attribute("aria-busy", "false")


def centre_of_mark(page, number):
    mark = page.locator(".mark").nth(number)
    mark.evaluate("node => node.scrollIntoView({block: 'center'})")
    box = mark.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def click_mark(page, number):
    page.mouse.click(*centre_of_mark(page, number))


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def downloaded(page, button):
    page.click("#downloads summary")
    with page.expect_download() as download:
        page.click(button)
    return download.value.path().read_bytes()


def choose_file(page, name, content):
    page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": content})


def votes(editor):
    return {row["rule"]: (row["accepted"], row["rejected"]) for row in editor.get("/api/feedback").json()}


def test_the_whole_flow_by_mouse_where_bulk_actions_cast_no_votes(page, editor):
    write(page)
    expect_marks(page, "speaks", "a", "furnitures")
    expect(page.locator("#marks")).to_contain_text(MARKUP)
    assert page.locator("#marks img, #marks script").count() == 0 and page.title() == "gec-rules editor"

    click_mark(page, 1)
    expect(page.locator("#reason")).to_contain_text("vowel")
    expect(page.locator("#text")).to_be_focused()
    page.click("#why summary")
    expect(page.locator("#workings")).to_contain_text("a-or-an")
    expect(page.locator("#workings svg")).to_contain_text("apple")
    page.click("#accept")
    expect(page.locator("#text")).to_have_value(ESSAY.replace("a apple", "an apple"))
    page.click("#reject")
    expect_marks(page, "speaks")
    page.click("#undo")
    expect_marks(page, "speaks", "furnitures")
    for button in ("#reject-all", "#undo", "#accept-all"):
        page.click(button)
    expect_marks(page)
    assert votes(editor) == {"a-or-an": (1, 0)}

    page.click("#copy")
    expect(page.locator("#note")).to_contain_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == CORRECTED
    assert downloaded(page, "#download").decode() == CORRECTED
    page.click("#to-rules")
    page.fill("#search", "a-or-an")
    expect(page.locator("#rules li").first).to_contain_text("1 accepted, 0 rejected")


def test_the_whole_flow_by_keyboard_with_names_for_a_screen_reader(page):
    write(page)
    expect(page.get_by_role("button", name="Article: change “a” to “an”")).to_be_attached()
    assert "French" not in page.locator("#marks").aria_snapshot()
    press(page, "Tab")
    card = page.get_by_role("dialog", name="Verb form 1 of 3")
    expect(card.get_by_role("button", name="Accept: change “speaks” to “speak”")).to_be_focused()
    press(page, "ArrowRight")
    expect(page.locator("#spoken")).to_contain_text("change “a” to “an”")
    press(page, "Tab", "Enter", "w")
    expect_marks(page, "speaks", "furnitures")
    expect(page.locator("#workings")).to_contain_text("mass-noun-plural")
    press(page, "a", "a", "a")  # one too many, which must not be typed
    expect(page.locator("#text")).to_have_value(CORRECTED.replace("an apple", "a apple"))
    press(page, "u", "Control+z", "u", "Shift+R")
    expect_marks(page)
    expect(page.locator("#text")).to_have_value(ESSAY)
    press(page, "u", "Shift+A", "u", "Control+Shift+Z", "Escape")
    expect(page.locator("#text")).to_have_value(CORRECTED)
    expect(page.locator("#text")).to_be_focused()


def test_typing_pasting_and_composing_are_each_one_step_to_undo(page):
    box, browser_input = page.locator("#text"), page.context.new_cdp_session(page)
    box.press_sequentially("I ate")
    page.evaluate("navigator.clipboard.writeText(' a apple in ')")
    press(page, "Control+v")
    for text in ("と", "とうきょう"):
        browser_input.send("Input.imeSetComposition", {"text": text, "selectionStart": 1, "selectionEnd": 1})
        expect(box).to_have_value(f"I ate a apple in {text}")
    browser_input.send("Input.insertText", {"text": "東京"})
    expect_marks(page, "a")
    for text in ("I ate a apple in 東京", "I ate a apple in ", "I ate"):
        expect(box).to_have_value(text)
        press(page, "Control+z")


def test_a_runner_up_brings_its_own_changes_and_a_missing_word_has_a_mark(browser, own_editor):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(str(own_editor.base_url))
        write(page, "Two ox pulls it under moon. Two ox sleep.")
        expect_marks(page, "ox", "pulls", "", "ox")
        click_mark(page, 1)
        page.get_by_role("button", name="Instead, change “ox” to “bull”").click()
        expect(page.locator("#change")).to_have_text("under our moon.")
        press(page, "a", "r")
        expect_marks(page)  # the runner-up was turned down with the best fix
        expect(page.locator("#text")).to_have_value("Two bull pulls it under our moon. Two ox sleep.")
        assert votes(own_editor) == {"t-rival": (1, 0), "t-gap": (1, 0), "t-cause": (0, 1)}


def test_each_type_has_a_colour_and_a_count_that_filters(page):
    write(page, f"{ESSAY} It was a old one.")
    expect(page.locator("#types button")).to_have_text(["Noun number 1", "Verb form 1", "Article 2"])
    colours = page.locator(".mark").evaluate_all(
        "all => all.map(own => getComputedStyle(own).borderBottomColor)"
    )
    assert len(set(colours)) == 3 and colours[1] == colours[3]
    page.get_by_role("button", name="Article 2").click()
    expect_marks(page, "a", "a")
    page.click("#accept-all")
    expect_marks(page, "speaks", "furnitures")


def test_my_words_are_kept_and_can_be_removed(page, editor):
    write(page, "We sat in the libary. Our libary has a beautifull garden.")
    press(page, "Control+Home", "Tab")
    page.click("#add-word")
    expect_marks(page, "beautifull")
    page.reload()
    expect_marks(page, "beautifull")
    page.click("#my-words summary")
    page.get_by_role("button", name="Remove libary").click()
    expect_marks(page, "libary", "libary", "beautifull")
    assert votes(editor) == {}


def test_the_page_shows_what_votes_have_changed_and_resets_them(page, editor):
    editor.post("/api/feedback", json={"votes": [{"rule": "base-after-modal", "verdict": "rejected"}] * 30})
    write(page)
    page.locator("#reach").fill("25")
    expect_marks(page, "a", "furnitures")
    page.get_by_text("30 votes: 1 hidden here").click()
    expect(page.locator("#votes li")).to_contain_text("0 accepted, 30 rejected: odds ×0.25")
    page.locator("#reach").press("End")
    expect_marks(page, "speaks", "a", "furnitures")
    page.locator("#reach").fill("25")
    page.click("#reset-votes")
    expect_marks(page, "speaks", "a", "furnitures")
    expect(page.locator("#votes")).to_be_hidden()
    assert votes(editor) == {}


def test_no_suggestions_says_what_was_checked_and_what_was_not(page):
    write(page, "All is well here.")
    expect(page.locator("#count")).to_have_text("No suggestions")
    checked, unchecked, _ = page.locator("#coverage p").all_inner_texts()
    assert "article" in checked and "spelling" in checked and "tense" not in checked
    assert "tense" in unchecked and "meaning" in unchecked and "article" not in unchecked
    write(page, "Wir haben gestern einen langen Spaziergang durch den schönen Wald gemacht.")
    expect(page.locator("#notice")).to_contain_text("does not look like English")


def test_a_marked_copy_has_the_accepted_and_the_open_changes_but_not_the_rejected(page):
    write(page)
    press(page, "Tab", "a", "r", "Escape", "Control+Home")
    page.keyboard.type("Hi. ")
    page.reload()
    expect_marks(page, "furnitures")
    word_file = downloaded(page, "#download-docx")
    assert WordDocument(word_file).text == "Hi. " + CORRECTED.replace("an apple", "a apple")
    assert zipfile.ZipFile(io.BytesIO(word_file)).read("word/document.xml").count(b"<w:del ") == 2
    with page.context.new_page() as copy:
        copy.set_content(downloaded(page, "#download-html").decode())
        expect(copy.locator("del")).to_have_text(["speaks", "furnitures"])
        expect(copy.locator("ins")).to_have_text(["speak", "furniture"])
        expect(copy.locator("li").first).to_contain_text("Verb form")
        expect(copy.locator("body")).to_contain_text(MARKUP)


def test_changes_on_top_of_changes_are_marked_against_the_text_as_written(page):
    found = page.evaluate("""async () => {
        const { accepted, draftOf, markedUp } = await import("./static/draft.js");
        const steps = [[2, 5, "two"], [0, 0, "😀 "], [7, 7, ","], [2, 7, "three"], [8, 10, ""], [8, 8, " c"]];
        const draft = steps.reduce((own, [start, end, text], at) => {
            const change = { start, end, new: text, type: "Nn", reason: `R${at}` };
            return accepted(own, [{ key: { at: start, old: "", new: "" }, changes: [change] }]);
        }, draftOf("a one b."));
        return [draft.text, markedUp(draft, [])];
    }""")
    text = found[1]["text"]
    assert (found[0], text) == ("😀 three, c.", "a one b.")
    for change in reversed(found[1]["changes"]):
        text = text[: change["start"]] + change["new"] + text[change["end"] :]
    assert text == found[0] and "R0 R3" in [change["reason"] for change in found[1]["changes"]]


def test_an_opened_word_file_gets_its_changes_back_with_its_formatting(page):
    document, content = docx.Document(), io.BytesIO()
    document.add_heading("My day")
    document.add_paragraph("I ate a apple.")
    document.save(content)
    choose_file(page, "day.docx", content.getvalue())
    expect_marks(page, "a")
    page.click("#accept-all")
    marked = downloaded(page, "#download-docx")
    assert WordDocument(marked).text == "My day\n\nI ate an apple."
    assert docx.Document(io.BytesIO(marked)).paragraphs[0].style.name == "Heading 1"
    page.locator("#text").press("x")
    downloaded(page, "#download-docx")
    expect(page.locator("#problem")).to_contain_text("lacks your Word file's formatting")


def test_a_rejection_follows_its_words_through_typing_and_a_reload(page):
    write(page, "I ate a apple. I ate a apple.")
    press(page, "Tab", "r", "Escape", "Control+Home")
    page.keyboard.type("I 😀 am here. ")
    page.reload()
    expect(page.locator("#text")).to_have_value("I 😀 am here. I ate a apple. I ate a apple.")
    expect_marks(page, "a")
    page.click("#accept-all")
    expect(page.locator("#text")).to_have_value("I 😀 am here. I ate a apple. I ate an apple.")


def test_each_tab_keeps_its_own_text(page):
    write(page, "The first essay.")
    with page.context.new_page() as other:
        other.goto("/")
        expect(other.locator("#text")).to_have_value("The first essay.")
        write(other, "The second essay.")
    page.reload()
    expect(page.locator("#text")).to_have_value("The first essay.")


def test_opening_a_file_keeps_its_line_ends_and_can_be_undone(page):
    write(page, "My own words.")
    choose_file(page, "<b>scan.pdf", b"%PDF-1.7")
    expect(page.locator("#problem")).to_contain_text("Cannot open <b>scan.pdf: this is a PDF file")
    choose_file(page, "café.txt", "I ate a apple.\r\nIt was “good”.\r\n".encode("utf-16"))
    expect_marks(page, "a")
    page.click("#accept-all")
    assert downloaded(page, "#download") == "I ate an apple.\r\nIt was “good”.\r\n".encode()
    page.click("#undo", click_count=2)
    expect(page.locator("#text")).to_have_value("My own words.")


def test_text_outlives_the_size_limit_and_a_lost_server(page):
    write(page, "All is well here.")
    page.fill("#text", "word " * 1001)
    expect(page.locator("#problem")).to_contain_text("5,000 characters")
    expect(page.locator("#count")).to_have_text("Suggestions")
    page.route("**/api/check", lambda route: route.abort())
    page.fill("#text", ESSAY)
    expect(page.locator("#problem")).to_contain_text("does not answer")
    page.unroute("**/api/check")
    page.reload()
    expect_marks(page, "speaks", "a", "furnitures")


def test_on_a_phone_the_marks_stay_on_their_words_and_nothing_is_too_wide(browser, editor):
    with browser.new_context(
        viewport={"width": 340, "height": 700}, has_touch=True, is_mobile=True
    ) as context:
        page = context.new_page()
        page.goto(str(editor.base_url))
        text = f"{'x' * 300}\n\n{LONG_ESSAY} We bought new furnitures while the others were walking home.\n"
        write(page, text)
        assert page.locator("#text").evaluate("box => box.scrollHeight - box.clientHeight") == 0
        page.touchscreen.tap(*centre_of_mark(page, 0))
        expect(page.locator("#accept")).to_be_focused()  # so no keyboard covers the card
        expect(page.locator("#card")).to_be_in_viewport(ratio=0.99)
        page.tap("#why summary")
        expect(page.locator("#workings svg")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == 340
        page.touchscreen.tap(*centre_of_mark(page, 0))
        expect(page.locator("#card")).to_be_hidden()
        assert 0 < page.locator("#text").evaluate("box => box.selectionStart") - text.index("furnitures") < 10
        page.tap("#to-rules")
        expect(page.locator("#rules h3").first).to_be_visible()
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
    expect_marks(page)
    page.check("#unusual")
    span = page.locator(".mark").first
    click_mark(page, 0)
    assert f" {span.inner_text()} " in text.replace(",", " ").replace(".", " ")
    expect(page.locator("#reason")).to_contain_text("bits")
    expect(page.locator("#accept")).to_be_hidden()
    press(page, "Tab", "a")
    expect(page.locator("#text")).to_have_value(text)


def test_an_accepted_change_is_not_offered_back(browser, start_editor, written_corrector, tmp_path):
    table = tmp_path / "phrases.tsv"
    table.write_text("1\tbig\tvery large\n2\tvery large\tbig\n", encoding="utf-8")
    with start_editor(written_corrector, phrases=table) as client, browser.new_context() as context:
        page = context.new_page()
        page.goto(str(client.base_url))
        write(page, "😀 It is big. It is big. It is very large.")
        page.locator("#reach").press("End")
        expect_marks(page, "big", "big", "very large")
        page.click("#accept-all")
        expect_marks(page)
        expect(page.locator("#text")).to_have_value("😀 It is very large. It is very large. It is big.")
