from pathlib import Path

import networkx as nx
from textual.events import Paste

from tourinv_tui.core.generators import random_tournament


async def open_typed(user, source):
    await user.answer("o", "Open")
    user.app.post_message(Paste(source))
    await user.see(f" {source}")
    await user.press("enter")


async def test_a_sample_is_picked_from_the_list_with_its_own_k(explore):
    async with explore("paley:7") as user:
        await user.answer("o", "Open", *"bic")
        await user.until(lambda: "biclique-5" in user.text and "league" not in user.text)
        await user.press("down", "down", "enter")
        await user.see("biclique-5 · k=5", "K_{6,4}")


async def test_a_bad_file_is_explained_and_the_tournament_stays(explore):
    Path("bad.txt").write_text("digraph { a -> ")
    async with explore("paley:7") as user:
        before = user.session.state
        await open_typed(user, "bad.txt")
        await user.until(lambda: user.session.failed_request)
        await user.see("─ Open", "DOT")
        await user.press("escape")
        assert user.session.state is before


async def test_undecided_pairs_are_asked_about(explore, snapshot):
    Path("drawn.csv").write_text(",x,y,z\nx,,1,2\ny,1,,0\nz,0,3,\n")
    async with explore("paley:7") as user:
        await open_typed(user, "drawn.csv")
        await user.see("Undecided pairs", "x – y")
        assert await user.still() == snapshot
        await user.press("enter")
        await user.see("drawn.csv ·")
        assert set(user.session.state.graph.to_networkx().edges) == {("x", "z"), ("z", "y")}
        await open_typed(user, "drawn.csv")
        await user.see("Undecided pairs")
        await user.press("down", "enter")
        await user.until(lambda: user.session.state.invented)
        await user.press("escape")
        await user.see("With invented results")
        assert user.session.state.graph.bits == "110"


async def test_the_constructions_are_offered_with_what_they_are(explore):
    async with explore("paley:7") as user:
        await user.answer("o", "Open", *"jo")
        await user.until(lambda: "The dijoin" in user.text and "league" not in user.text)
        await user.press("down", "enter")
        await user.until(lambda: user.session.state.graph.n == 10)


async def test_columns_that_cannot_be_told_apart_are_asked_about(explore):
    Path("m.csv").write_text("p,q,r\nann,bob,cy\nbob,cy,ann\nann,cy,bob\n")
    async with explore("paley:7") as user:
        await open_typed(user, "m.csv")
        await user.see("Which columns?")
        await user.press("enter")
        await user.see("m.csv ·")
        edges = set(user.session.state.graph.to_networkx().edges)
        assert edges == {("ann", "bob"), ("bob", "cy"), ("ann", "cy")}


async def test_a_catalogue_is_browsed_by_pages(explore):
    lines = [random_tournament(7, seed).bits for seed in range(503)]
    Path("many.txt").write_text("\n".join(lines))
    async with explore("paley:7") as user:
        await open_typed(user, "many.txt")
        await user.see("Which tournament?")
        await user.press("end", "enter")
        await user.see("earlier…")
        await user.press("end", "enter")
        await user.until(lambda: user.session.state.graph.bits == lines[502])
        await user.answer("b", "Which tournament?", "up", "enter")
        await user.until(lambda: user.session.state.graph.bits == lines[501])


async def test_a_file_is_read_again_the_other_way_round(explore):
    Path("pair.txt").write_text("ann > bob\n")
    async with explore("pair.txt") as user:
        await user.answer("O", "Open with options", "up", "right", "enter")
        await user.until(lambda: user.session.state.graph.bits == "0")
        await user.press("R")
        assert user.session.state.graph.bits == "1"


async def test_randomize_takes_n_and_a_seed(explore):
    async with explore("paley:7") as user:
        await user.answer("r", "Random", *"12", "down", "7", "enter")
        await user.see("random:12")
        assert user.session.state.graph == random_tournament(12, 7)


async def test_exporting_asks_before_it_overwrites_and_survives_a_bad_place(explore):
    Path("taken.graphml").write_text("mine")
    async with explore("paley:7") as user:
        await user.answer("e", "Export")
        options = user.app.screen.query_one("OptionList")
        options.highlighted = next(
            index for index, option in enumerate(options.options) if "graphml" in str(option.prompt)
        )
        await user.press("enter")
        await user.see("File")
        await user.press(*"no/such", "enter")
        await user.see("Cannot write")
        await user.press(*"taken.graphml", "enter")
        await user.see("Overwrite it?")
        await user.press("enter", "n")
        await user.see("File")
        assert Path("taken.graphml").read_text() == "mine"
        await user.press("enter")
        await user.see("Overwrite it?")
        await user.press("y")
        await user.see("Wrote taken.graphml")
        assert nx.is_tournament(nx.read_graphml("taken.graphml"))


async def test_saving_asks_before_it_writes_to_a_device(explore):
    Path("device").symlink_to("/dev/null")
    async with explore("paley:7") as user:
        await user.answer("w", "Save the exploration", *"device", "enter")
        await user.see("Overwrite it?")


async def test_labels_stay_text_on_the_screen(explore):
    labels = ["[bold]x", "[/]", "\x1b[31m", "日本語", "=1+1"]
    pairs = [(u, v) for i, u in enumerate(labels) for v in labels[i + 1 :]]
    Path("[b].csv").write_text("winner,loser\n" + "".join(f"{u},{v}\n" for u, v in pairs))
    async with explore("[b].csv", size=(140, 45)) as user:
        await user.see("[b].csv", "[bold]x", "[/]", r"\x1b[31m", "日本語")
        for key, title in [("enter", "In full"), ("y", "Copy"), ("d", "Arcs left")]:
            await user.answer(key, title)
            assert "\x1b" not in user.text
            await user.press("escape")
        strips = user.app.screen._compositor.render_strips()
        assert {strip.cell_length for strip in strips} == {140}


async def test_a_reopened_exploration_shows_its_figures(explore):
    async with explore("league") as user:
        figures = next(line for line in user.text.splitlines() if "inv_3" in line)
        await user.answer("w", "Save", "enter")
        await user.see("Saved league")
    async with explore("league.tourinv.json") as user:
        await user.see(figures, "Checked again: inv_3 ≥")
    assert "≤ inv_3 ≤" in figures


async def test_a_samples_k_is_not_taken_for_the_users_choice(explore):
    async with explore("biclique-5") as user:
        await user.answer("o", "Open", *"paley:7", "enter")
        await user.see("paley:7 · k=3")


async def test_a_catalogue_offers_a_sweep_but_a_pasted_one_does_not(explore):
    text = "\n".join(random_tournament(5, seed).bits for seed in range(3))
    Path("few.txt").write_text(text)
    async with explore("paley:7") as user:
        user.app.post_message(Paste(text))
        await user.see("Which tournament?")
        assert "sweep" not in user.text
        await user.press("escape")
        await open_typed(user, "few.txt")
        await user.see("Which tournament?", "sweep")
        await user.press("up", "enter")
        await user.until(lambda: user.app.current_mode == "runs")
        await user.see("few.txt")
