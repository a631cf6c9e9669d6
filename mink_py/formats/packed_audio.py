"""Tells packed sound from raw samples, which have no header and so could be anything."""

import re

# Enough for four of the longest MP3 frames, and a quarter of a second of raw speech.
HEAD_BYTES = 8192
SIGNATURES = {
    rb"OggS": "Ogg",
    rb"fLaC": "FLAC",
    rb"ID3[\2-\4]": "MP3",
    rb"FORM": "AIFF",
    rb"\.snd|dns\.": "Sun audio",
    rb"RF64|RIFX|BW64|riff": "a rare kind of WAV",
    rb"caff": "CAF",
    rb"\x1aE\xdf\xa3": "WebM or Matroska",
    rb"....(ftyp|moov|moof|styp)": "MP4 or M4A",
    rb"#!AMR|#!SILK|.#!SILK": "AMR or SILK",
    rb"NIST_1A": "NIST SPHERE",
    rb"\x30\x26\xb2\x75": "WMA",
    rb"wvpk|MAC |TTA1|FLV\x01|Creative Voice|\.RMF|ADIF": "packed sound",
    rb"PK\x03\x04|\x1f\x8b\x08": "an archive",
}
# Eleven set bits, then MPEG layer 2 or 3, or AAC.
FRAME_START = re.compile(rb"(?=\xff[\xe2-\xe5\xf0-\xf5\xf8-\xfd][\x10-\xef])")
FRAMES_IN_A_ROW = 4
KILOBITS = {
    "MPEG-1 layer 3": (32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320),
    "MPEG-1 layer 2": (32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384),
    "MPEG-2": (8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160),
}
MPEG_1_RATES = (44_100, 48_000, 32_000)


def packed_kind(head: bytes) -> str | None:
    """The format that begins so, or None for raw samples."""
    for signature, kind in SIGNATURES.items():
        if re.match(signature, head, re.DOTALL):
            return kind
    # One frame's header is also two ordinary samples, and a broadcast may be joined in the middle of a frame.
    return "MP3 or AAC" if any(_has_frames(head, at.start()) for at in FRAME_START.finditer(head)) else None


def _has_frames(head: bytes, at: int) -> bool:
    version = head[at : at + 2]
    for _ in range(FRAMES_IN_A_ROW):
        header = head[at : at + 6]
        if len(header) < 6 or not (header.startswith(version) and FRAME_START.match(header)):
            return False
        if (length := _frame_bytes(header)) < len(header):
            return False
        at += length
    return True


def _frame_bytes(header: bytes) -> int:
    version, layer = header[1] >> 3 & 3, 4 - (header[1] >> 1 & 3)
    if layer == 4:  # AAC states it
        return int.from_bytes(header[3:6]) >> 5 & 0x1FFF
    rate_index, padding = header[2] >> 2 & 3, header[2] >> 1 & 1
    if rate_index == len(MPEG_1_RATES):
        return 0
    rate = MPEG_1_RATES[rate_index] // {3: 1, 2: 2, 0: 4}[version]
    kilobits = KILOBITS[f"MPEG-1 layer {layer}" if version == 3 else "MPEG-2"][(header[2] >> 4) - 1]
    samples = 576 if version != 3 and layer == 3 else 1152
    return samples // 8 * kilobits * 1000 // rate + padding
