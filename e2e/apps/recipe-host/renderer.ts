// The spec adds the script, which makes its own registry.
document.body.replaceChildren();
