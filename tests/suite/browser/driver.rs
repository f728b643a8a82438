//! Chromium, driven through `chromedriver`, on the page of a server of the test's own.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::server::client::{Running, Server};
use crate::support::Folder;

pub const ENTER: &str = "\u{e007}";
pub const TAB: &str = "\u{e004}";
pub const ESCAPE: &str = "\u{e00c}";
pub const RIGHT: &str = "\u{e014}";
pub const DOWN: &str = "\u{e015}";

/// Only so that a fault ends the test.
const PATIENCE: Duration = Duration::from_secs(60);
const FLAGS: [&str; 7] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
];

pub struct Browser {
    session: String,
    driver: Server,
    _server: Server,
    /// Downloads go here.
    pub folder: Folder,
}

fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout.trim_ascii() == b"0")
}

fn start_driver() -> Server {
    let started = Command::new("chromedriver").arg("--port=0").stdout(Stdio::piped()).spawn();
    let mut process = Running(started.unwrap_or_else(|cause| panic!("install chromium and chromium-driver: {cause}")));
    let mut lines = BufReader::new(process.0.stdout.take().unwrap()).lines().map_while(Result::ok);
    let port = lines.find_map(|line| line.split_once("successfully on port ")?.1.trim_end_matches('.').parse().ok());
    std::thread::spawn(move || lines.count());
    Server { port: port.unwrap(), process }
}

fn wait<T>(mut attempt: impl FnMut() -> Result<T, String>) -> T {
    let start = Instant::now();
    loop {
        match attempt() {
            Ok(found) => return found,
            Err(cause) => assert!(start.elapsed() < PATIENCE, "{cause}"),
        }
        std::thread::sleep(Duration::from_millis(50));
    }
}

impl Browser {
    pub fn start() -> Browser {
        let (server, driver, folder) = (Server::start(), start_driver(), Folder::new());
        let flags = FLAGS.into_iter().chain(["--window-size=1400,1200"]).chain(is_root().then_some("--no-sandbox"));
        let options =
            json!({"args": flags.collect::<Vec<_>>(), "prefs": {"download.default_directory": folder.path("saved")}});
        let wanted = json!({"capabilities": {"alwaysMatch": {"goog:chromeOptions": options, "goog:loggingPrefs": {"browser": "ALL"}}}});
        let session = driver.send("POST /session", &[], wanted.to_string().as_bytes()).json();
        let (session, url) =
            (session["value"]["sessionId"].as_str().unwrap().into(), format!("http://127.0.0.1:{}/", server.port));
        let browser = Browser { session, driver, _server: server, folder };
        browser.post("url", json!({"url": url}));
        browser.shows("body.ready", "Drop a stack test here");
        browser
    }

    fn post(&self, command: &str, body: Value) -> Value {
        let line = format!("POST /session/{}/{command}", self.session);
        self.driver.send(&line, &[], body.to_string().as_bytes()).json()["value"].take()
    }

    pub fn script(&self, script: &str, arguments: Value) -> Value {
        self.post("execute/sync", json!({"script": script, "args": arguments}))
    }

    fn element(&self, selector: &str) -> String {
        let script = "return document.querySelector(arguments[0])";
        wait(|| {
            let found = self.script(script, json!([selector]));
            let id = found.as_object().and_then(|found| found.values().next()?.as_str());
            id.map(|id| format!("element/{id}")).ok_or_else(|| format!("nothing is {selector}"))
        })
    }

    pub fn click(&self, selector: &str) {
        self.post(&format!("{}/click", self.element(selector)), json!({}));
    }

    pub fn choose(&self, list: &str, value: &str) {
        self.click(&format!("{list} option[value='{value}']"));
    }

    pub fn open_files(&self, paths: &[&Path]) {
        let paths: Vec<&str> = paths.iter().map(|path| path.to_str().unwrap()).collect();
        self.post(&format!("{}/value", self.element("#files")), json!({"text": paths.join("\n")}));
    }

    /// To whatever has the focus.
    pub fn press(&self, keys: &str) {
        let strokes = keys.chars().flat_map(|key| ["keyDown", "keyUp"].map(|kind| json!({"type": kind, "value": key})));
        self.post(
            "actions",
            json!({"actions": [{"type": "key", "id": "keys", "actions": strokes.collect::<Vec<_>>()}]}),
        );
    }

    /// Waits until something in view, and not being replaced, has these words. Returns all its text.
    pub fn shows(&self, selector: &str, words: &str) -> String {
        let script = "const found = document.querySelector(arguments[0]);
                      return found?.checkVisibility() && !found.closest('[aria-busy]') ? found.innerText : null";
        wait(|| match self.script(script, json!([selector])) {
            Value::String(text) if text.contains(words) => Ok(text),
            other => Err(format!("{selector} does not show {words:?}, but {:.2000}", other.to_string())),
        })
    }

    pub fn download(&self, name: &str) -> std::path::PathBuf {
        let path = self.folder.path("saved").join(name);
        let is_saved = || path.metadata().is_ok_and(|file| file.len() > 0);
        wait(|| is_saved().then(|| path.clone()).ok_or_else(|| format!("{name} was not downloaded")))
    }

    /// Saves `NAME.png` in the folder that `SCREENSHOTS` names, if it is set.
    pub fn screenshot(&self, name: &str) {
        const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        let Some(folder) = std::env::var_os("SCREENSHOTS") else { return };
        let answer = self.driver.get(&format!("/session/{}/screenshot", self.session)).json();
        let digit = |letter: u8| DIGITS.iter().position(|known| *known == letter);
        let digits: Vec<usize> = answer["value"].as_str().unwrap().bytes().filter_map(digit).collect();
        let bytes = digits.chunks(4).flat_map(|four| {
            (1..four.len()).map(move |next| (four[next - 1] << (2 * next) | four[next] >> (6 - 2 * next)) as u8)
        });
        std::fs::write(Path::new(&folder).join(format!("{name}.png")), bytes.collect::<Vec<u8>>()).unwrap();
    }

    /// No script failed and nothing broke the policy. A refused request is logged too, and is no fault.
    pub fn finish(self) {
        let log = self.post("se/log", json!({"type": "browser"}));
        let is_refusal =
            |entry: &Value| entry["source"] == "network" && entry["message"].as_str().unwrap().contains("/v1/");
        let faults: Vec<&Value> = log.as_array().unwrap().iter().filter(|entry| !is_refusal(entry)).collect();
        assert!(faults.is_empty(), "{faults:#?}");
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        self.driver.send(&format!("DELETE /session/{}", self.session), &[], b"");
    }
}
