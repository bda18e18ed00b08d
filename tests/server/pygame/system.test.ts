import { statSync } from "node:fs";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import pygame from "../../../server/index.js";
import { makeFolder, removeFolder } from "../../support/server.js";

afterEach(() => vi.unstubAllEnvs());

test("get_pref_path makes a folder under XDG_DATA_HOME, or else under HOME", () => {
  const folder = makeFolder({ file: "" });
  onTestFinished(() => removeFolder(folder));
  vi.stubEnv("HOME", folder);
  vi.stubEnv("XDG_DATA_HOME", "");
  expect(pygame.system.get_pref_path("Us", "A game")).toBe(`${folder}/.local/share/Us/A game/`);
  vi.stubEnv("XDG_DATA_HOME", folder);
  expect(pygame.system.get_pref_path("", "game")).toBe(`${folder}/game/`);
  expect(statSync(`${folder}/game`).isDirectory()).toBe(true);
  expect(() => pygame.system.get_pref_path("file", "game")).toThrow(/cannot make .*file\/game/);
});

test("get_pref_locales reads the environment, in which C is no language", () => {
  for (const [name, value] of Object.entries({ LANGUAGE: "de_AT:de:C", LC_ALL: "", LANG: "de_AT.UTF-8" }))
    vi.stubEnv(name, value);
  expect(pygame.system.get_pref_locales()).toEqual([
    { language: "de", country: "AT" },
    { language: "de", country: null },
  ]);
});
