title: An audio parameter follows its timeline
about: Events of one instant all count, a first ramp starts when it is asked for, and cancelling keeps a value that was set.
web:
  https://a.test/: |
    <!doctype html><script type="module">
    async function render(name, automate) {
      const context = new OfflineAudioContext(1, 8000, 8000)
      const source = context.createBufferSource(), amplifier = context.createGain()
      source.buffer = context.createBuffer(1, 8000, 8000)
      source.buffer.getChannelData(0).fill(1)
      source.connect(amplifier).connect(context.destination)
      automate(amplifier.gain)
      source.start()
      const samples = (await context.startRendering()).getChannelData(0)
      console.log(`gain: ${name} ${[0.1, 0.25, 0.4, 0.6, 0.9].map(time => samples[time * 8000].toFixed(2))}`)
    }
    await render('envelope', gain => gain.setValueAtTime(0, 0).linearRampToValueAtTime(1, 0.5)
      .setValueAtTime(0.8, 0.5).linearRampToValueAtTime(0, 1))
    await render('first ramp', gain => gain.linearRampToValueAtTime(0, 1))
    await render('late step', gain => gain.setValueAtTime(0.2, 0.5))
    await render('exponential', gain => { gain.value = 0.1; gain.exponentialRampToValueAtTime(0.9, 0.8) })
    await render('set and cancelled', gain => { gain.value = 0.3; gain.cancelScheduledValues(0) })
    await render('ramp cancelled', gain => gain.setValueAtTime(0.4, 0).linearRampToValueAtTime(1, 1).cancelScheduledValues(0.5))
    </script>
steps:
  - open: https://a.test/
