"""The tones, and their way to a player. The player is a script that keeps what it is given, or ALSA's own."""

import io
import os
import shutil
import sys
import time
import wave
from types import SimpleNamespace

import numpy as np
import pytest

from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING, Alarm
from inland_ecdis.traffic.alarms.tones import SILENCE, TONES
from inland_ecdis.ui.alarms import alarm_sound, loudspeaker

APLAY = shutil.which("aplay")
COLLISION, WEATHER = Alarm("a", "collision", DANGER, ""), Alarm("b", "weather", CAUTION, "")


def wait_for(condition):
    end = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.01)


@pytest.fixture
def sound(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    sound = alarm_sound.AlarmSound()
    yield sound
    sound.close()
    if sound._thread:
        sound._thread.join(20)
        assert not sound._thread.is_alive()


def install(folder, name, script=None):
    """Returns a function that gives all that has been played."""
    played = folder / "played"
    played.touch()
    draft = folder / "draft"
    draft.write_text(f'#!/bin/sh\n{script or ""}\n/bin/cat "$1" >> "{played}"\n')
    draft.chmod(0o755)
    draft.rename(folder / name)
    return played.read_bytes


@pytest.mark.parametrize(("priority", "beeps", "pitch_hz"), [(DANGER, 4, 1400), (WARNING, 2, 900), (CAUTION, 1, 700)])
def test_each_priority_has_its_own_rhythm_and_pitch(priority, beeps, pitch_hz):
    with wave.open(io.BytesIO(TONES[priority].wav())) as file:
        rate, samples = file.getframerate(), np.frombuffer(file.readframes(10**6), "<i2").astype(float)
    loud = np.convolve(np.abs(samples), np.ones(200) / 200) > 5000
    starts = np.flatnonzero(loud[1:] & ~loud[:-1])
    assert len(starts) == beeps
    spectrum = np.abs(np.fft.rfft(samples[starts[0] : starts[0] + rate // 10]))
    assert spectrum.argmax() * 10 == pytest.approx(pitch_hz, abs=10)


def test_the_gravest_alarm_is_repeated_until_it_is_acknowledged(sound, tmp_path):
    played, danger = install(tmp_path, "aplay"), TONES[DANGER].wav()
    sound.sound_for([WEATHER, COLLISION])
    wait_for(lambda: played() == 2 * danger)
    sound.sound_for([WEATHER, COLLISION._replace(acknowledged=True)])
    sound.try_out()
    wait_for(lambda: played() == 2 * danger + TONES[WARNING].wav())
    assert sound.problem == ""


def test_a_caution_sounds_once_and_needs_no_acknowledgement(sound, tmp_path):
    played, caution = install(tmp_path, "aplay"), TONES[CAUTION].wav()
    sound.sound_for([WEATHER])
    wait_for(lambda: played() == caution)
    sound.sound_for([WEATHER])
    sound.try_out()
    wait_for(lambda: played() == caution + TONES[WARNING].wav())


def test_a_new_alarm_does_not_wait_for_the_pause_of_an_old_one(sound, tmp_path, monkeypatch):
    monkeypatch.setitem(TONES, CAUTION, TONES[CAUTION]._replace(pause_s=3600))
    played = install(tmp_path, "aplay")
    sound.sound_for([WEATHER])
    wait_for(played)
    sound.sound_for([WEATHER, COLLISION])
    wait_for(lambda: TONES[DANGER].wav() in played())


def test_a_missing_player_is_told_before_any_alarm_and_so_is_its_return(sound, tmp_path):
    sound.sound_for([])
    wait_for(lambda: "alsa-utils" in sound.problem)
    install(tmp_path, "aplay", "exit 1")
    sound.try_out()
    wait_for(lambda: "no sound output works" in sound.problem)
    install(tmp_path, "aplay")
    sound.try_out()
    wait_for(lambda: sound.problem == "")


def test_a_player_that_hangs_holds_up_neither_the_caller_nor_the_next_player(sound, tmp_path, monkeypatch):
    monkeypatch.setattr(loudspeaker, "_HUNG_S", 1.5)
    install(tmp_path, "paplay", "exec /bin/sleep 60")
    played = install(tmp_path, "aplay")
    sound.sound_for([])
    assert played() == b""
    wait_for(lambda: played() == SILENCE.wav())


@pytest.mark.skipif(not APLAY, reason="needs alsa-utils")
def test_alsa_gets_the_samples(sound, tmp_path, monkeypatch):
    card = tmp_path / "card.raw"
    card.touch()
    (tmp_path / "alsa.conf").write_text(f'pcm.default {{ type file; file "{card}"; slave.pcm {{ type null }} }}')
    monkeypatch.setenv("ALSA_CONFIG_PATH", str(tmp_path / "alsa.conf"))
    os.symlink(APLAY, tmp_path / "aplay")
    sound.sound_for([WEATHER])
    wait_for(lambda: card.read_bytes().startswith(TONES[CAUTION].wav()[44:]))


def test_windows_without_an_output_is_a_problem(tmp_path, monkeypatch):
    def refuse(*_):
        raise RuntimeError("Failed to play sound")

    with monkeypatch.context() as patch, pytest.raises(loudspeaker.NoSound):
        patch.setitem(sys.modules, "winsound", SimpleNamespace(PlaySound=refuse, SND_FILENAME=0x20000, SND_NODEFAULT=2))
        patch.setattr(sys, "platform", "win32")
        loudspeaker.Loudspeaker().play(tmp_path)
