'use client'

import { type ReactNode, useEffect, useState } from 'react'
import { read } from '../../lib/read'

/** The same client in the browser, where the first answer is a 503. */
export default function Stock(): ReactNode {
  const [text, setText] = useState<string>()
  useEffect(() => {
    read('/live?for=stock&fail=1').then(
      ({ serial }) => setText(`${serial}`),
      (error) => setText(`${error}`),
    )
  }, [])
  return text && <output id="stock">{text}</output>
}
