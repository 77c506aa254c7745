use super::*;
#[test]
fn scratch() {
    let Ok(dir) = std::env::var("SCRATCH") else { return };
    let mut paths: Vec<_> = std::fs::read_dir(dir)
        .unwrap()
        .map(|e| e.unwrap().path())
        .filter(|p| p.extension().is_some_and(|e| e != "json"))
        .collect();
    paths.sort();
    for p in paths {
        let out = match decode(std::fs::read(&p).unwrap()) {
            Ok(Source::Text(t)) => outcome(&reading(&t, Choices::default())),
            other => format!("{:?}", other.err()),
        };
        println!("{:?}: {out}", p.file_name().unwrap());
    }
}
