// Brings a region up to date in place, so that focus, scrolling and open parts stay as they are.

import { Idiomorph } from "./vendor/idiomorph-0.8.0/idiomorph.esm.js";

/** `typedInto` is the field whose value is newer than the server's. */
export function morph(region, html, typedInto) {
  function mayUpdate(attribute, element) {
    // A `details` without children has only just been created, so the user has not folded it.
    if (attribute === "open") return !element.hasChildNodes();
    if (attribute !== (element.matches("option") ? "selected" : "value")) return true;
    // The server knows nothing of an entry that is not sent yet, such as a quantity to add.
    const field = element.closest("input, select, textarea");
    return !field || (field !== typedInto && field.matches("[data-change], [data-view-key]"));
  }
  Idiomorph.morph(region, html, {
    morphStyle: "innerHTML",
    callbacks: { beforeAttributeUpdated: mayUpdate },
  });
}
