"""The request and the records of `POST /analyze`, for its OpenAPI description."""

import unicodedata
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field


def _encodable(text: str) -> str:
    text.encode()  # JSON can spell half a surrogate pair, which no file can hold
    return text


Unicode = Annotated[str, AfterValidator(_encodable)]
Text = Annotated[Unicode, AfterValidator(lambda text: unicodedata.normalize("NFC", text))]


class Exact(BaseModel):
    """A misspelt field is refused, where ignoring it would hide the mistake."""

    model_config = ConfigDict(extra="forbid", strict=True)


class AnalysisRequest(Exact):
    text: Text = Field(examples=["did you get it"])


class TokenRecord(Exact):
    id: int = Field(description="Counted from 1.")
    form: str
    lemma: str
    upos: str
    head: int = Field(description="The head's id, or 0 for the root.")
    deprel: str
    category: str


class FillerRecord(Exact):
    text: str
    head: int | None = Field(description="The id of its main word.")


class ActionRecord(Exact):
    name: str
    roles: dict[str, FillerRecord]
    negated: bool = Field(False, description="Present only where it is true.")


class RoleRecord(Exact):
    role: str = Field(description="subject, object, recipient, complement, modifier, or a preposition.")
    id: int | None = Field(description='The id of the filler\'s head word; null for an unspoken "you".')


class FactRecord(Exact):
    id: int = Field(description="The id of the predicate's word.")
    predicate: str = Field(description="Its lemma, with its particle.")
    negated: bool
    roles: list[RoleRecord]


class QuantityRecord(Exact):
    span: list[int] = Field(min_length=2, max_length=2, description="The ids of its first and last token.")
    kind: Literal["number", "duration", "time"]
    value: int | float | str = Field(description='A duration is in seconds, and a time is "19:30".')


class IntentRecord(BaseModel):
    """A dictionary may add fields of its own."""

    model_config = ConfigDict(extra="allow", strict=True)

    name: str
    slots: dict[str, int | float | str]
    spans: dict[str, list[int]] = Field(
        description="The ids of the first and last token of each spoken slot."
    )
    query: bool = Field(False, description="Present only where it is to be answered, and changes nothing.")


class WithheldRecord(IntentRecord):
    """An order that is not to be carried out."""

    why: Literal["negated", "cancelled", "conditional", "unused", "missing", "ambiguous", "unsure", "limit"]
    detail: str = Field(description="A sentence to say to the speaker.")
    missing: list[str] = Field([], description='The slots to ask for. Present only with "missing".')
    candidates: list[int | float | str] = Field([], description='Present only with "ambiguous".')


class AnalysisRecord(Exact):
    text: str
    type: str = Field(description='A dictionary\'s type, or "unclassified".')
    source: Literal["dictionary", "model"] | None
    meaning: str | None = Field(description="The λ-term.")
    reason: str | None = Field(description="Why the utterance is unclassified.")
    readings: dict[str, str | None] = Field(description="Each dictionary's meaning, by type.")
    category: str | None = Field(description="What the tokens' categories derive to.")
    actions: list[ActionRecord]
    facts: list[FactRecord]
    quantities: list[QuantityRecord]
    intents: list[IntentRecord] = Field(description="What the speaker wants done or answered now.")
    withheld: list[WithheldRecord]
    tokens: list[TokenRecord]
    confidence: float | None = Field(None, description='Present only where the source is "model".')
    note: str | None = Field(None, description="Present only where an engine gave way to the parser.")


class Error(Exact):
    error: str
