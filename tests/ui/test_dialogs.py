from textual import events

from tests.support.typesetting import svg_lines
from tourinv_tui.explore.opening import Request, open_request
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.dialogs.confirm import ConfirmDialog


async def test_a_dialog_that_is_closed_twice_answers_once_and_closes_only_itself(open_app):
    async with open_app() as user:
        below, above, answers = ConfirmDialog("Below", "?"), ConfirmDialog("Above", "?"), []
        await user.app.push_screen(below)
        await user.app.push_screen(above, answers.append)
        above.dismiss(True)
        above.dismiss(False)
        await user.until(lambda: answers)
        assert (answers, user.app.screen) == ([True], below)


async def test_a_list_with_no_room_can_be_paged(open_app):
    async with open_app(size=(4, 3)) as user:
        answers = []
        dialog = ChoiceDialog("List", [Choice(n, str(n)) for n in range(30)])
        await user.app.push_screen(dialog, answers.append)
        await user.press("pageup", "pagedown", "pagedown", "enter")
        await user.until(lambda: answers)
        assert answers == [29]


async def test_one_panel_of_a_step_is_saved_as_frames(open_app, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with open_app(open_request(Request("cycle-case-1"))) as user:
        await user.see("Inversion 0 of 2")
        await user.answer("e", "Export", *["down"] * 5, "enter")
        await user.see("Save as")
        await user.press("right", "down", "left", "enter")
        await user.see("Each of the 3")
        await user.press("enter")
        await user.see("Wrote")
    files = sorted(tmp_path.glob("*.svg"))
    assert [file.name for file in files] == [f"cycle-case-1-step-graph-{n}.svg" for n in (1, 2, 3)]
    assert not any("Row beats" in line for line in svg_lines(files[0].read_text()))


async def test_a_click_on_a_notice_that_has_just_gone_is_dropped(open_app):
    async with open_app() as user:
        user.app.notify("Soon gone")
        await user.see("Soon gone")
        notice = user.app.screen.query_one("Toast")
        x, y = notice.content_region.offset
        with user.app.batch_update():  # The layout still has it.
            await notice.remove()
            await user.app.on_event(events.MouseDown(None, x, y, 0, 0, 1, False, False, False))
        await user.until(lambda: "Soon gone" not in user.text)
        assert user.app.is_running
