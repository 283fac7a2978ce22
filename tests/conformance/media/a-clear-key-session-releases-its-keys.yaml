title: A Clear Key session refuses bad data, releases its keys, and closes
about: A refused licence leaves the session usable.
web:
  https://a.test/: |
    <!doctype html>
    <video id=v muted></video>
    <script type="module">
    const log = text => console.log('a: ' + text)
    const next = (target, type) => new Promise(resolve => target.addEventListener(type, resolve, {once: true}))
    const attempt = async (name, work) => { try { log(`${name} ${await work()}`) } catch (e) { log(`${name} ${e.name}`) } }
    
    const bytes = value => new TextEncoder().encode(JSON.stringify(value)), kid = 'AAECAwQFBgcICQoLDA0ODw'
    const config = [{initDataTypes: ['keyids'], videoCapabilities: [{contentType: 'video/mp4; codecs="avc1.42E01E"'}]}]
    const keys = await (await navigator.requestMediaKeySystemAccess('org.w3.clearkey', config)).createMediaKeys()
    await attempt('bad request', () => keys.createSession().generateRequest('keyids', bytes({})))
    await attempt('load', () => keys.createSession().load('1'))
    await attempt('early remove', () => keys.createSession().remove())
    await attempt('persistent', () => keys.createSession('persistent-license'))
    for (const minHdcpVersion of ['', '1.0', '2.3', '9', undefined]) await attempt('policy ' + minHdcpVersion, () => keys.getStatusForPolicy({minHdcpVersion}))
    const session = keys.createSession()
    const change = async work => { await Promise.all([next(session, 'keystatuseschange'), work()]); return `[${[...session.keyStatuses.values()]}] ${session.expiration}` }
    await session.generateRequest('keyids', bytes({kids: [kid]}))
    await attempt('empty licence', () => session.update(new Uint8Array()))
    await attempt('bad licence', () => session.update(bytes({keys: 1})))
    await attempt('licence', () => change(() => session.update(bytes({keys: [{kty: 'oct', kid, k: kid}]}))))
    await attempt('remove', () => change(() => session.remove()))
    await attempt('close', () => change(() => session.close()))
    await attempt('late licence', () => session.update(bytes({})))
    log(await session.closed)
    </script>
steps:
  - open: https://a.test/
