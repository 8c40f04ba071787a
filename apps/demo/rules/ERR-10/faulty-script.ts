// Two bugs that nothing catches, as another team's script on the page might have.
function fail(place: string): never {
  throw new Error(`A bug in ${place}`)
}

setTimeout(() => fail('a timer'))
void Promise.resolve().then(() => fail('a promise'))
