"""`sqllint server` under a real client, pytest-lsp, with the capabilities of real editors."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import pytest
import pytest_lsp
from lsprotocol import types
from paths import DEBUG_BUILD
from pygls.workspace import TextDocument

SQL = "SELECT '🦆' AS duck  from ponds\n"
FIXED = "SELECT '🦆' AS duck FROM ponds\n"
ON_FROM = types.Range(types.Position(0, 21), types.Position(0, 25))
PATIENCE_SECONDS = 30


@dataclass
class Editor:
    """A client with one open document."""

    client: pytest_lsp.LanguageClient
    project: Path
    registrations: list[types.Registration] = field(default_factory=list)

    @property
    def document(self) -> types.TextDocumentIdentifier:
        return types.TextDocumentIdentifier((self.project / "my query.sql").as_uri())

    async def next_codes(self) -> list[int | str | None]:
        published = self.client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        await asyncio.wait_for(published, PATIENCE_SECONDS)
        return [diagnostic.code for diagnostic in self.client.diagnostics[self.document.uri]]

    async def results_of_actions(self, kind: types.CodeActionKind) -> list[str]:
        context = types.CodeActionContext(diagnostics=[], only=[kind])
        request = types.CodeActionParams(self.document, ON_FROM, context)
        results = []
        for action in await self.client.text_document_code_action_async(request) or []:
            assert isinstance(action, types.CodeAction) and action.edit and action.edit.changes
            results.append(applied(action.edit.changes[self.document.uri]))
        return results


def applied(edits: Sequence[types.TextEdit]) -> str:
    document = TextDocument("file:///edited.sql", SQL)
    for edit in reversed(edits):
        document.apply_change(types.TextDocumentContentChangePartial(edit.range, edit.new_text))
    return document.source


@pytest.fixture(params=["neovim", "visual_studio_code"])
async def editor(request: pytest.FixtureRequest, tmp_path: Path) -> AsyncIterator[Editor]:
    client = pytest_lsp.make_test_lsp_client()
    await client.start_io(str(DEBUG_BUILD / "sqllint"), "server")
    editor = Editor(client, tmp_path)

    @client.feature(types.CLIENT_REGISTER_CAPABILITY)
    def register(params: types.RegistrationParams) -> None:
        editor.registrations.extend(params.registrations)

    capabilities = pytest_lsp.client_capabilities(request.param)
    folders = [types.WorkspaceFolder(tmp_path.as_uri(), "project")]
    await client.initialize_session(types.InitializeParams(capabilities, workspace_folders=folders))
    item = types.TextDocumentItem(editor.document.uri, "sql", 1, SQL)
    client.text_document_did_open(types.DidOpenTextDocumentParams(item))
    assert await editor.next_codes() == ["LT01", "CP01"]
    yield editor
    await client.shutdown_session()
    await client.stop()  # type: ignore[no-untyped-call]


async def test_diagnostics_follow_the_typing(editor: Editor) -> None:
    assert editor.client.diagnostics[editor.document.uri][1].range == ON_FROM
    document = types.VersionedTextDocumentIdentifier(2, editor.document.uri)
    change = types.TextDocumentContentChangePartial(ON_FROM, "FROM")
    editor.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))
    assert await editor.next_codes() == ["LT01"]


async def test_a_finding_has_a_quick_fix_and_a_noqa(editor: Editor) -> None:
    results = await editor.results_of_actions(types.CodeActionKind.QuickFix)
    assert SQL.replace("from", "FROM") in results
    assert SQL.replace("\n", "  -- noqa: CP01\n") in results


async def test_fix_all(editor: Editor) -> None:
    assert await editor.results_of_actions(types.CodeActionKind.SourceFixAll) == [FIXED]


async def test_formatting(editor: Editor) -> None:
    request = types.DocumentFormattingParams(editor.document, types.FormattingOptions(4, insert_spaces=True))
    assert applied(await editor.client.text_document_formatting_async(request) or []) == FIXED


async def test_hover_explains_the_rule(editor: Editor) -> None:
    hover = await editor.client.text_document_hover_async(types.HoverParams(editor.document, ON_FROM.start))
    assert hover and isinstance(hover.contents, types.MarkupContent)
    assert hover.contents.value.startswith("## CP01")


async def test_a_changed_config_is_reloaded(editor: Editor) -> None:
    config = editor.project / "sqlfmt.cfg"
    config.write_text("[sqllint]\nexclude_rules = LT01\n")
    if editor.registrations:
        event = types.FileEvent(config.as_uri(), types.FileChangeType.Created)
        editor.client.workspace_did_change_watched_files(types.DidChangeWatchedFilesParams([event]))
    else:
        editor.client.text_document_did_save(types.DidSaveTextDocumentParams(editor.document))
    assert await editor.next_codes() == ["CP01"]
